// Every page of the book has a kernel of 100 to 300 MB, which outlives its tab. So only a few are left running. The
// others are stopped if they hold nothing of the reader's, and start again when the reader returns.
import { codeCells, isShown, mentionsBook, source } from "./views.js";

const MOST = 5; // kernels on the server, unless more cannot be spared
const MOST_BYTES = 450e6; // in those that are kept though out of sight, which leaves room for the largest chapter
const PATIENCE = 5000; // milliseconds for a kernel to answer
const FAREWELL = "# stabilitybook: this kernel is stopped until its page is read again";

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
// A few of the book's pages have no code.
export const mayBePage = (sources) => !sources.length || mentionsBook(sources);

// A kernel would import a numpy.py that lies beside its notebook. So while it does what the reader has not asked for,
// the entry "" of its path, which stands for that folder, is swapped for one that leads nowhere.
const swap = (from, to) =>
  `(lambda path: [path.__setitem__(n, "${to}") for n, entry in enumerate(path) if entry == "${from}"])(__import__("sys").path)`;
const NOWHERE = "/dev/null/stabilitybook";
const [SHUT, OPEN] = [swap("", NOWHERE), swap(NOWHERE, "")];

// See `answer` in the Python package. A JSON list of strings is also a Python one.
const reply = (question) => `__import__("stabilitybook.jupyter").jupyter.answer(*${JSON.stringify(question)})`;

// The expressions are taken in order, each whether or not another has failed.
async function evaluate(kernel, user_expressions) {
  const { content } = await kernel.requestExecute({ code: "", silent: true, user_expressions }).done;
  if (content.status !== "ok") return undefined; // an error in a cell has dropped what was queued
  return JSON.parse(decodeURIComponent(content.user_expressions.reply?.data?.["text/plain"].slice(1, -1) ?? "null"));
}

export const ask = (kernel, ...question) => evaluate(kernel, { SHUT, reply: reply(question), OPEN });

// Queues what `run` starts between two requests, so that no cell of the reader's comes between. With `guarded`, their
// variables are put back afterwards, since a hidden cell has variables too.
export function unasked(kernel, guarded, run) {
  const end = () => evaluate(kernel, { ...(guarded && { reply: reply(["put_back_variables"]) }), OPEN });
  const begun = evaluate(kernel, { SHUT, ...(guarded && { reply: reply(["hold_variables"]) }) });
  return Promise.all([begun, ...run(), end().then((answer) => answer === undefined && end())]);
}

// The code of a session's notebook. It is read from the file, since its tab may be closed or in another browser.
const files = new Map();
async function codeOf({ id, path }, contents) {
  if (!files.has(id + path)) {
    const { cells } = (await contents.get(path, { type: "notebook", content: true })).content;
    const code = cells.filter((cell) => cell.cell_type === "code");
    files.set(id + path, code.map((cell) => [cell.source].flat().join("")));
  }
  return files.get(id + path);
}

// Stops the kernels that were read longest ago. Returns whether a later try may find more to stop.
async function stopSpare({ contents, kernels, sessions }, inSight) {
  await Promise.all([kernels.refreshRunning(), sessions.refreshRunning()]);
  const running = [...kernels.running()];
  if (running.length <= 2) return false;
  const connections = [];
  let undecided = false;

  async function examine(model) {
    const [session, ...others] = [...sessions.running()].filter(({ kernel }) => kernel?.id === model.id);
    // Any other session is a console or a second notebook, which the reader has attached.
    if (!session?.path.endsWith(".ipynb") || others.some(({ path }) => path !== session.path)) return undefined;
    const sources = await codeOf(session, contents);
    if (inSight(session.path) || !mayBePage(sources)) return undefined;
    if (model.execution_state === "busy") return void (undecided = true);
    const kernel = kernels.connectTo({ model, handleComms: false });
    connections.push(kernel);
    const spare = () => Promise.race([ask(kernel, "spare", session.path, sources), pause(PATIENCE)]);
    const answer = await spare();
    undecided ||= answer === undefined;
    async function stop() {
      if ((await spare())?.visited !== answer.visited || inSight(session.path)) return; // the reader is back
      // Every tab that shows the notebook hears this, in whichever browser.
      await kernel.requestExecute({ code: FAREWELL, store_history: false }).done;
      kernel.dispose();
      await sessions.shutdown(session.id);
    }
    return answer && { ...answer, stop };
  }

  const examined = await Promise.allSettled(running.map(examine)); // a file that has gone vouches for nothing
  const spare = examined.flatMap(({ value }) => value ?? []).sort((a, b) => b.visited - a.visited);
  let bytes = 0;
  const fits = ({ size }, n) => (bytes += size) <= MOST_BYTES && running.length - spare.length + n < MOST;
  const stopped = spare.filter((one, n) => !fits(one, n) && n > 0); // the latest may be in sight in another window
  await Promise.race([Promise.allSettled(stopped.map(({ stop }) => stop())), pause(4 * PATIENCE)]);
  for (const kernel of connections) kernel.dispose();
  return undecided;
}

const contexts = new Set();
let [tries, tidying] = [0, false];

export async function tidy({ serviceManager }) {
  const inSight = (path) => !document.hidden && [...contexts].some((one) => one.path === path && isShown(one.model));
  tries = 12; // a chapter that was left at once is busy for a while yet
  if (tidying) return;
  for (tidying = true; tries > 0; ) {
    const left = (tries -= 1);
    const again = await stopSpare(serviceManager, inSight).catch(console.warn);
    if (tries !== left) continue;
    if (!again) break;
    await pause(PATIENCE / 2);
  }
  tidying = false;
}

let lastRead = {};

// Returns what to call when the reader is at the notebook. `reopen` has it filled by its next kernel.
export function keepKernel(context, app, reopen) {
  const { model, sessionContext } = context;
  const { sessions } = app.serviceManager;
  const isPage = () => mayBePage(codeCells(model).map(source));
  const runningSession = () => [...sessions.running()].find(({ path }) => path === context.path);
  let stopped; // the name of the kernel that we stopped
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  contexts.add(context);
  context.disposed.connect(() => contexts.delete(context));

  // After a reload, JupyterLab would start a kernel for every tab, in sight or not.
  const initialize = sessionContext.initialize.bind(sessionContext);
  sessionContext.initialize = async () => {
    await sessions.ready;
    if (isPage() && !runningSession()) await arrived;
    return initialize();
  };

  // JupyterLab passes a new name on only through a running session, and would start the next under the old one.
  context.pathChanged.connect((_, path) => {
    if (!sessionContext.session) Object.assign(sessionContext, { _path: path, _name: path.split("/").at(-1) });
  });

  sessionContext.iopubMessage.connect((_, { content }) => {
    if (content.code !== FAREWELL) return;
    stopped = sessionContext.session.kernel.name;
    reopen();
    sessionContext.session.dispose(); // or it would try to connect again
  });

  async function wake(name) {
    stopped = undefined;
    reopen(); // it may have been saved since
    await sessions.refreshRunning();
    const id = runningSession()?.kernel?.id; // another tab may have been first
    if (!context.isDisposed && sessionContext.hasNoKernel) await sessionContext.changeKernel(id ? { id } : { name });
  }

  async function attend() {
    await app.restored; // until then, each tab is in sight in turn
    if (!isShown(model)) return;
    arrive();
    if (!stopped && lastRead.context?.deref() === context && Date.now() - lastRead.time < 30_000) return;
    lastRead = { context: new WeakRef(context), time: Date.now() };
    if (!isPage()) return;
    await (stopped ? wake(stopped) : sessionContext.ready);
    const kernel = sessionContext.session?.kernel;
    if (kernel) ask(kernel, "visit").catch(() => undefined); // it is cancelled if the notebook is closed
    tidy(app);
  }
  return () => attend().catch((error) => context.isDisposed || console.warn(error));
}
