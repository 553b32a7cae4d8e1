// A homework sheet: says how each box is read, keeps what is typed, and saves the file that inbox.py reads.
(() => {
  const button = document.querySelector(".sb-hand-in");
  const { file, ...about } = button.dataset;
  const memory = stabilitybook.memory(button, `${about.sheet}-${about.numbers}`, "homework");
  const say = (text) => (document.querySelector(".status").textContent = text);
  const inputs = [...document.querySelectorAll(".sb-answer input")];
  let refused = false;

  // Whether the box holds a number.
  function read(input) {
    const { unit } = input.dataset;
    const { value, problem } = stabilitybook.readNumber(input.value, unit);
    const output = input.closest(".sb-answer").querySelector("output");
    const reading = () => problem ?? `Read as ${String(+value.toPrecision(10)).replace("-", "−")} ${unit}`;
    output.textContent = input.value.trim() && reading();
    output.className = problem ? "wrong" : "";
    return !problem;
  }

  function show(record) {
    for (const input of inputs) {
      const typed = String(record?.answers?.[input.name] ?? "");
      if (input.value !== typed) input.value = typed;
      read(input);
    }
  }

  for (const input of inputs) {
    input.addEventListener("input", () => {
      refused = !memory.change((now) => ({ version: 1, answers: { ...now?.answers, [input.name]: input.value } }));
      read(input);
      say(refused ? "This browser will not keep your answers. Save them before you close the page." : "");
    });
  }
  addEventListener("beforeunload", (event) => refused && event.preventDefault());

  button.addEventListener("click", () => {
    const answers = Object.fromEntries(inputs.map((input) => [input.name, input.value]));
    const record = { format: "stabilitybook-hand-in", version: 1, ...about, saved: new Date(), answers };
    // In ASCII it is the same text in whatever encoding an editor or a mail program saves it again.
    const escaped = (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
    stabilitybook.download(file, "application/json", `${JSON.stringify(record, null, 1).replace(/[^\n -~]/g, escaped)}\n`);
    const lacking = inputs.filter((input) => !read(input)).map((input) => input.dataset.place);
    say(`Hand in ${file}, from your downloads.${lacking.length ? ` It has no number for ${lacking.join(", ")}.` : ""}`);
    refused = false;
  });

  show(memory.load());
  memory.watch(show);
  button.disabled = false;
})();
