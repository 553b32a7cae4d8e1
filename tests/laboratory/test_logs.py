"""Tests as they are really logged, simulated for a column with P_cr = 12 and a bow of 0.8."""

import numpy as np
from playwright.sync_api import expect

STEPS = np.array([*range(11), 10.5])
ramp = np.linspace


def elastic(P, shift=0.0):
    return np.column_stack([P, 0.8 * P / (12 - P) + shift])


def yielding(d, squash=20, half_depth=4):
    """Ježek's ideally plastic rectangular column, whose middle has moved by d. It first yields near 9.5."""
    low, high = np.zeros_like(d), np.full_like(d, 12)
    for _ in range(40):
        P = (low + high) / 2
        curvature, first = 12 * d / (squash * half_depth), 1 - P / squash
        moment = np.where(curvature < first, curvature, first * (3 - 2 * np.sqrt(first / np.maximum(curvature, first))))
        over = P * (d + 0.8) > moment * squash * half_depth
        low, high = np.where(over, low, P), np.where(over, P, high)
    return np.column_stack([low, d])


def as_text(*parts):
    return "\n".join(f"{P:.4f}\t{d:.4f}" for P, d in np.vstack(parts))


def results(page, texts):
    return page.evaluate(
        """(texts) => texts.map((text) => {
            const { analyse, result } = stabilitybook.laboratory;
            const { critical, error } = result(analyse(text)).fit;
            return [critical ?? NaN, error ?? NaN];
        })""",
        texts,
    )


def test_readings_by_hand(page):
    for parts, note in [
        ([elastic(STEPS, 3.47), elastic(STEPS[-2::-1], 3.77)], "11 after the peak"),
        ([elastic(STEPS, 3.47), elastic(STEPS[::-1], 3.77)], "12 after the peak"),
        ([elastic(STEPS[1:], 0.5)], "zero is 0.5"),
        ([elastic(STEPS) * (-1, -1) + (0, 25)], "the readings fall"),
        ([elastic(STEPS[2:], -0.16)], "zero is −0.16"),  # the dial was zeroed under a seating load
        ([[0, -0.3], elastic(STEPS[1:])], "on the way up"),
        ([elastic(STEPS, 0.9 * (STEPS == 7))], "1 on the way up"),
        ([elastic(STEPS[:7]), elastic(STEPS[4:6], 0.2), elastic(STEPS[7:])], "2 in dips"),
        ([elastic(STEPS[:7]), elastic(STEPS[5::-1], 0.2), elastic(STEPS[1:], 0.2)], "Of 2 loadings"),
        ([elastic(STEPS, 0.02 * STEPS)], "in proportion to the load"),
        ([elastic(STEPS[:10]), [9.5, 3.5], [9.8, 5], [9.6, 7], [9, 9]], "2 after the peak"),
    ]:
        page.locator("textarea").fill(as_text(*parts))
        found = float(page.locator("[data-readout=critical_load]").inner_text())
        assert abs(found - 12) < 0.005, note
        expect(page.locator(".sb-note")).to_contain_text(note)
    expect(page.locator(".lab-plot").first.locator("circle.apart")).to_have_count(2)


def test_a_dial_that_jumps_gives_the_right_load_or_names_the_line(page):
    cases = [(P, size) for P in range(1, 11) for size in (-1, -0.3, 0.1, 0.3, 1)]
    texts = [as_text(elastic(STEPS, 3.47 + size * (STEPS > P)).round(2)) for P, size in cases]
    for case, (critical, _) in zip(cases, results(page, texts), strict=True):
        assert not abs(critical / 12 - 1) > 0.02, case
    page.locator("textarea").fill(texts[cases.index((6, -1))])
    expect(page.locator(".sb-message")).to_contain_text("jumps near line 8")


def test_noisy_readings_by_hand_are_not_taken_for_a_jump(page):
    random = np.random.default_rng(4)
    texts = [as_text(elastic(STEPS, random.normal(0, 0.02, STEPS.size)).round(2)) for _ in range(100)]
    assert np.isnan(results(page, texts)).any(axis=1).sum() <= 1


def test_a_table_on_its_side_or_with_a_word_between_its_branches(page):
    log = elastic(STEPS, 3.47)
    sideways = "\n".join(
        name + "".join(f"\t{x:.4f}" for x in row) for name, row in zip(("Load", "Dial"), log.T, strict=True)
    )
    worded = f"{as_text(log)}\nUnloading\n{as_text(elastic(STEPS[-2::-1], 3.77))}"
    for text in (sideways, sideways.replace("\t", " "), worded):
        page.locator("textarea").press("End")
        page.keyboard.insert_text(text)
        expect(page.locator("textarea")).to_have_value(text)
        expect(page.locator("[data-readout=critical_load]")).to_have_text("12")


def machine_logs():
    up, d = ramp(0, 10.5, 500), ramp(0, 15, 600)
    held = [np.r_[ramp(P - 1.5, P, 30), np.full(60, P)] for P in ramp(1.5, 10.5, 7)]
    cycles = [elastic(ramp(*ends, 150), 0.1 * n) for n, ends in enumerate([(0, 6), (6, 0), (0, 10.5), (10.5, -0.05)])]
    gentle = ramp(0, 10, 500)
    return {
        "load control": [elastic(up)],
        "displacement control": [np.column_stack([12 * d / (d + 0.8), d])],
        "slack": [elastic(np.zeros(80), -0.5), elastic(up, -0.5 * np.exp(-up / 0.6))],
        "an eccentric load": [np.column_stack([up, 0.6 / np.cos(np.pi / 2 * np.sqrt(up / 12))])],
        "holds": [elastic(np.concatenate(held))],
        "a dip": [elastic(up[:300]), elastic(np.r_[up[300:250:-1], up[250:300]], 0.1), elastic(up[300:])],
        "spikes": [elastic(up[:200]), [40, 0.4], elastic(up[200:400]), [8.4, 25], elastic(up[400:])],
        "cycles": cycles,
        "past the peak": [yielding(d), np.column_stack([ramp(6, -0.05, 100), ramp(15, 12, 100)])],
        "stopped while yielding": [elastic(gentle, 0.5 * np.maximum(gentle - 8, 0) ** 2)],
        "a plateau": [np.column_stack([np.minimum(12 * d / (d + 0.8), 10), d])],
    }


def test_noisy_machine_logs_give_the_critical_load_without_bias(page):
    random, errors = np.random.default_rng(1), []
    for name, parts in machine_logs().items():
        log = np.vstack(parts)
        texts = [
            as_text((log + random.normal(0, (0.03, 0.015), log.shape)) * (1, side) + (0, 3.47)) for side in (1, -1) * 2
        ]
        critical, error = np.transpose(results(page, texts))
        assert np.abs(critical / 12 - 1).max() < 0.02, name
        errors += [*((critical / 12 - 1) / error)]
    # The standard error means what it says.
    assert abs(np.mean(errors)) < 0.5
    assert 0.6 < np.std(errors) < 1.5


def test_more_rows_average_heavy_noise_away(page):
    random = np.random.default_rng(2)
    log = elastic(ramp(0, 10.5, 10_000))
    log += random.normal(0, (0.2, 0.3), log.shape)
    P, d = log[log[:, 0] > 4].T
    assert abs(1 / np.polyfit(d, d / P, 1)[0] / 12 - 1) > 0.02  # Southwell's own line stays off
    assert abs(results(page, [as_text(log)])[0][0] / 12 - 1) < 0.01


def test_a_noisy_test_that_stopped_early_gets_no_number(page):
    random = np.random.default_rng(3)
    log = elastic(ramp(0, 3.5, 100))
    assert np.isnan(results(page, [as_text(log + random.normal(0, 0.03, log.shape)) for _ in range(6)])).all()


def test_a_range_that_takes_in_yielding_is_said_to(page):
    page.locator("textarea").fill(as_text(yielding(ramp(0, 15, 80))))
    expect(page.locator(".sb-message")).to_be_empty()
    page.get_by_label("last reading").press("End")
    expect(page.locator(".sb-message")).to_contain_text("leave the line")
