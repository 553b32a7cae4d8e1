# Read by both `stabilitybook build` and `jupyter-book build .`; see docs/publishing.md.
title: Stability and Strength of Columns and Curved Members
author: The stabilitybook authors  # For your own edition, put your name. The credit to the original stays beside it.
copyright: ""
only_build_toc_files: true
exclude_patterns: [".*", "**/.*", _build, lib, tests, tools, benchmarks, docs, dist, node_modules, _earlier]

execute:
  # The extension below runs the notebooks itself, in parallel, with a cache that also watches what they import.
  # To skip execution, set stabilitybook_execute: false at the end of this file.
  execute_notebooks: "off"
  stderr_output: warn

parse:
  myst_enable_extensions: [amsmath, dollarmath]

latex:
  use_jupyterbook_latex: false

html:
  extra_footer: <p>A textbook, not a design code.</p>

sphinx:
  recursive_update: true
  config:
    # Jupyter Book's list, less the extensions that the book does not use or that call other sites.
    extensions:
      - myst_nb
      - jupyter_book
      - sphinx_comments
      - sphinx_copybutton
      - sphinx_external_toc
      - sphinx_book_theme
      - stabilitybook.publish.extension
    language: en
    smartquotes: false
    html_use_index: false
    html_context:
      default_mode: light  # Without JavaScript. With it, the page follows the reader's system.
    html_theme_options:
      navbar_persistent: []
      article_header_end: [download-notebook.html, article-header-buttons.html]
      use_download_button: false
      use_fullscreen_button: false
      back_to_top_button: false
      toc_title: On this page
      pygments_light_style: github-light-high-contrast
      pygments_dark_style: github-dark-high-contrast
    myst_dmath_double_inline: true
    myst_heading_anchors: 4
    myst_heading_slug_func: stabilitybook.publish.markup.heading_anchor
    nb_render_markdown_format: myst
    nb_merge_streams: true
    nb_ipywidgets_js: {}
    stabilitybook_execute: true
    stabilitybook_solutions: true  # false does what --no-solutions does.
    stabilitybook_timeout: 600  # Seconds allowed for one notebook.
