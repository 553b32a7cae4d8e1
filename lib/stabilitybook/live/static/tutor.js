// Brings exercises and predictions to life, and keeps what the reader did. docs/exercises.md gives the records.
(() => {
  const book = globalThis.stabilitybook;
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const onEnter = (element, action) =>
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing || event.shiftKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault(); // or it would also press whatever takes the focus
      action();
    });

  // A second view of a notebook repeats its outputs, with their ids and their groups of radio buttons.
  function separate(root) {
    const suffix = `-${(book.views = (book.views ?? 0) + 1)}`;
    for (const input of all(root, "[type=radio]")) input.name += suffix;
    for (const label of all(root, "label[for]")) {
      const input = label.parentElement.querySelector("input");
      label.htmlFor = input.id += suffix;
    }
  }

  function judge(field, typed) {
    const { answer, unit, rules } = field.dataset;
    return book.judge(typed, { answer: Number(answer), unit, ...JSON.parse(rules) });
  }

  // Replies are moved and not copied, because their maths may be typeset at any time.
  function speaker(root) {
    const [status, store] = [root.querySelector(".sb-verdict"), root.querySelector(".sb-replies")];
    if (store?.dataset.html) store.innerHTML = store.dataset.html;
    const replies = store ? [...store.children] : [];
    return (verdict, message = "", reply = undefined) => {
      store?.append(...replies);
      root.dataset.verdict = verdict;
      status.replaceChildren(message, replies[reply] ?? "");
    };
  }

  function exercise(root) {
    separate(root);
    const memory = book.memory(root, root.id);
    const [boxes, hints] = [all(root, ".sb-answer"), all(root, ".sb-hint")];
    const text = (value) => (typeof value === "string" ? value : "");
    const whole = (record) => ({
      parts: Array.from({ length: Math.max(boxes.length, record?.parts?.length || 0) }, (_, i) => ({
        typed: text(record?.parts?.[i]?.typed),
        verdict: text(record?.parts?.[i]?.verdict),
      })),
      hints: Number(record?.hints) || 0,
      solution: record?.solution === true,
    });
    const change = (edit) =>
      memory.change((stored) => {
        const record = whole(stored);
        edit(record);
        const done = boxes.length ? boxes.every((_, i) => record.parts[i].verdict === "right") : record.solution;
        return { ...record, done };
      });

    const showers = boxes.map((box, i) => {
      const [input, say] = [box.querySelector("input"), speaker(box)];
      // A kept answer is judged afresh, since the exercise may have changed.
      const show = (typed, checked) => {
        if (input.value !== typed) input.value = typed;
        const { verdict = "", message, mistake } = checked ? judge(box, typed) : {};
        say(verdict, message, mistake);
        return verdict;
      };
      const keep = (checked) => change(({ parts }) => (parts[i] = { typed: input.value, verdict: show(input.value, checked) }));
      box.querySelector("button").addEventListener("click", () => keep(true));
      onEnter(input, () => keep(true));
      input.addEventListener("input", () => keep(false));
      box.querySelector(".sb-entry").hidden = false;
      box.dataset.ready = "";
      return ({ typed, verdict }) => show(typed, typed && verdict);
    });

    let opened = 0;
    hints.forEach((hint, i) =>
      hint.addEventListener("toggle", () => {
        if (hint.open && i >= opened) change((record) => (opened = record.hints = Math.max(record.hints, i + 1)));
      }),
    );
    root.querySelector(".sb-solution > summary")?.addEventListener("click", () => change((record) => (record.solution = true)));

    function show(stored) {
      const record = whole(stored);
      if (opened !== record.hints) hints.forEach((hint, i) => (hint.open = i < record.hints));
      opened = record.hints;
      return showers.map((showPart, i) => showPart(record.parts[i]));
    }
    const stored = memory.load();
    const verdicts = show(stored);
    const outdated = whole(stored).parts.some(({ typed, verdict }, i) => typed && verdict !== (verdicts[i] ?? verdict));
    if (outdated || (stored?.done && verdicts.includes(""))) {
      change(({ parts }) => verdicts.forEach((verdict, i) => (parts[i].verdict = verdict)));
    }
    memory.watch(show);
    root.dataset.ready = "";
  }

  function prediction(root) {
    separate(root);
    const memory = book.memory(root, root.id);
    const [inputs, field, why] = [all(root, "input"), root.querySelector(".sb-guess"), root.querySelector(".sb-why")];
    const [commit, skip, again] = all(root, ".sb-actions button");
    const say = speaker(root);

    function settle(verdict, message, reply) {
      const over = verdict !== "" && verdict !== "unclear";
      say(verdict, message, reply);
      for (const input of inputs) input.disabled = over;
      commit.hidden = skip.hidden = why.open = over;
      again.hidden = !over;
      root.toggleAttribute("data-settled", over);
      return over;
    }
    function show() {
      if (field) {
        const { verdict, message, mistake } = judge(field, inputs[0].value);
        return settle(verdict, { right: "Well judged.", wrong: "Not quite." }[verdict] ?? message, mistake);
      }
      const index = inputs.findIndex((input) => input.checked);
      if (index < 0) return settle("unclear", "Choose one first, or skip.");
      return index === Number(root.dataset.right) ? settle("right", "Right.", index) : settle("wrong", "Not so.", index);
    }
    const skipped = () => settle("skipped", "Skipped.");
    function keep() {
      const given = field ? inputs[0].value : inputs.find((input) => input.checked)?.value;
      memory.change(() => ({ given, verdict: root.dataset.verdict, done: root.dataset.verdict !== "skipped" }));
      why.querySelector("summary").focus({ preventScroll: true }); // the button that had the focus is gone
    }
    const decide = () => show() && keep();

    commit.addEventListener("click", decide);
    for (const input of inputs) onEnter(input, decide);
    skip.addEventListener("click", () => skipped() && keep());
    again.addEventListener("click", () => {
      settle("");
      memory.change(() => undefined);
      inputs[0].focus();
    });

    function restore(record) {
      const { given, verdict } = record ?? {};
      if (field) inputs[0].value = typeof given === "string" ? given : "";
      else for (const input of inputs) input.checked = input.value === given;
      if (verdict === "skipped") skipped();
      else if (!verdict || !show()) settle("");
    }
    restore(memory.load());
    memory.watch(restore);
    for (const element of all(root, ".sb-entry, .sb-actions, [type=radio]")) element.hidden = false;
    root.dataset.ready = "";
  }

  book.component(".sb-exercise[id]", exercise);
  book.component(".sb-predict", prediction);
})();
