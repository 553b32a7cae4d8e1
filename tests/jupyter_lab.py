"""Runs `stabilitybook lab` on a folder and drives it from a browser, for the tests and the benchmarks."""

import json
import os
import secrets
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

from stabilitybook.jupyter import EXTENSIONS

# Set JUPYTER_PYTHON to try another Jupyter: the Python of an environment that has it, and this package.
PYTHON = os.environ.get("JUPYTER_PYTHON", sys.executable)
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "docmanager-extension/plugin": {"autosave": False},
}
OPEN = """async (path) => {
  const panel = await jupyterapp.commands.execute("docmanager:open", { path });
  await panel.context.ready;
  await panel.sessionContext.ready;
  await panel.sessionContext.session.kernel.info;
}"""
SAVE = """async () => {
  const { context } = jupyterapp.shell.currentWidget;
  let running = 0;
  context.saveState.connect((_, state) => (running += state === "started" ? 1 : -1));
  await context.save();
  // A second save follows if a figure's picture was out of date.
  await Promise.all([...document.querySelectorAll(".live-figure[data-ready]")].map((figure) => figure.snapshot()));
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (running);
}"""
CLOSE = """async () => {
  const panel = jupyterapp.shell.currentWidget;
  await panel.sessionContext.shutdown();
  panel.dispose();
  for (const key of Object.keys(localStorage)) if (key.startsWith("stabilitybook")) localStorage.removeItem(key);
}"""


@contextmanager
def running_lab(browser, folder, home, as_hub=False):
    """Yields a browser page that shows JupyterLab. `home` is a scratch folder for Jupyter's own files.

    A hub does not start it with our command, and only has the extension installed.
    """
    for name, settings in SETTINGS.items():
        file = home / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(settings))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex()
    env = {key: value for key, value in os.environ.items() if key != "STABILITYBOOK_STATIC"}
    env |= {"JUPYTER_TOKEN": token, "JUPYTERLAB_SETTINGS_DIR": str(home / "settings")}
    env |= {name: str(home / name) for name in ("JUPYTERLAB_WORKSPACES_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR")}
    arguments = [PYTHON, "-m", "stabilitybook", "lab", str(folder)]
    if as_hub:
        arguments = [PYTHON, "-m", "jupyterlab", f"--ServerApp.root_dir={folder}", "--ip=127.0.0.1", "--allow-root"]
        env["JUPYTER_PATH"] = str(EXTENSIONS.parent)
    arguments += ["--no-browser", "--port", str(port)]
    arguments += ["--LabApp.expose_app_in_browser=True", "--LabApp.extension_manager=readonly"]
    arguments += ["--JupyterNotebookApp.expose_app_in_browser=True"]
    with (home / "lab.log").open("w") as log:
        server = subprocess.Popen(arguments, cwd=home, env=env, stdout=log, stderr=log)
    try:
        _wait_for(server, port, home / "lab.log")
        with browser.new_context(viewport={"width": 1400, "height": 1100}) as context:
            page = context.new_page()
            page.set_default_timeout(120_000)
            page.goto(f"http://127.0.0.1:{port}/lab?token={token}")
            wait_until_started(page)
            yield page
    finally:
        server.terminate()
        try:
            server.wait(20)
        except subprocess.TimeoutExpired:  # Stopped during a request, JupyterLab can wait for ever for an idle thread.
            server.kill()
            server.wait()


def wait_until_started(page):
    page.wait_for_function("() => window.jupyterapp")
    page.evaluate("() => jupyterapp.restored.then(() => null)")


def wait_until_run(page):
    """Until every code cell of the open notebook has run, whoever ran it."""
    cells = "[...jupyterapp.shell.currentWidget.model.cells]"
    page.wait_for_function(f"{cells}.every(cell => cell.type !== 'code' || cell.executionCount)", polling=100)


def command(page, name):
    page.evaluate("name => jupyterapp.commands.execute(name).then(() => null)", name)


def _wait_for(server, port, log):
    for _ in range(1200):
        assert server.poll() is None, log.read_text()
        with socket.socket() as client:
            if client.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise TimeoutError(log.read_text())


@contextmanager
def open_notebook(page, path):
    """Opens a notebook and yields its panel. Afterwards its kernel is stopped, and it is closed unsaved."""
    try:
        page.evaluate(OPEN, path)
        yield page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)")
    finally:
        page.evaluate(CLOSE)


@contextmanager
def run_notebook(page, path):
    """Like `open_notebook`, and runs all its cells."""
    with open_notebook(page, path) as panel:
        command(page, "notebook:run-all-cells")
        yield panel
