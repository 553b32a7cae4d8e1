// Brings exercises and predictions to life, and keeps what the reader did. docs/exercises.md gives the records.
(() => {
  const book = globalThis.stabilitybook;
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const onEnter = (element, action) =>
    element.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && action());

  function judge(field, typed) {
    const { answer, unit, rules } = field.dataset;
    return book.judge(typed, { answer: Number(answer), unit, ...JSON.parse(rules) });
  }

  // Replies are moved and not copied, because their maths may be typeset at any time.
  function speaker(root) {
    const [status, store] = [root.querySelector(".sb-verdict"), root.querySelector(".sb-replies")];
    const replies = store ? [...store.children] : [];
    return (verdict, message = "", reply = undefined) => {
      store?.append(...replies);
      root.dataset.verdict = verdict;
      status.replaceChildren(message, replies[reply] ?? "");
    };
  }

  function exercise(root) {
    const memory = book.memory(root, root.id);
    const saved = memory.load() ?? {};
    const [boxes, hints] = [all(root, ".sb-answer"), all(root, ".sb-hint")];
    let [opened, solution] = [Number(saved.hints) || 0, saved.solution === true];
    const record = () => {
      const parts = boxes.map((box) => ({ typed: box.querySelector("input").value, verdict: box.dataset.verdict }));
      const done = parts.length ? parts.every((part) => part.verdict === "right") : solution;
      return { parts, hints: opened, solution, done };
    };
    const save = () => memory.change(record);

    boxes.forEach((box, i) => {
      const [input, say] = [box.querySelector("input"), speaker(box)];
      const show = () => {
        const { verdict, message, mistake } = judge(box, input.value);
        say(verdict, message, mistake);
      };
      const check = () => (show(), save());
      box.querySelector("button").addEventListener("click", check);
      onEnter(input, check);
      input.addEventListener("input", () => (say(""), save()));
      // A kept answer is judged afresh, since the exercise may have changed.
      const { typed, verdict } = saved.parts?.[i] ?? {};
      input.value = typeof typed === "string" ? typed : "";
      if (input.value && verdict) show();
      else say("");
      box.querySelector(".sb-entry").hidden = false;
      box.dataset.ready = "";
    });
    hints.forEach((hint, i) => {
      if (i < opened) hint.open = true;
      hint.addEventListener("toggle", () => {
        if (!hint.open || i < opened) return;
        opened = i + 1;
        save();
      });
    });
    root.querySelector(".sb-solution > summary")?.addEventListener("click", () => {
      solution = true;
      save();
    });
    if (saved.done && !record().done) save();
    root.dataset.ready = "";
  }

  function prediction(root) {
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

    const { given, verdict } = memory.load() ?? {};
    if (field) inputs[0].value = typeof given === "string" ? given : "";
    else for (const input of inputs) input.checked = input.value === given;
    if (verdict === "skipped") skipped();
    else if (!verdict || !show()) settle("");
    for (const element of all(root, ".sb-entry, .sb-actions, [type=radio]")) element.hidden = false;
    root.dataset.ready = "";
  }

  book.component(".sb-exercise[id]", exercise);
  book.component(".sb-predict", prediction);
})();
