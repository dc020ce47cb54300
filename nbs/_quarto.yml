project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    html-math-method: {method: katex, url: "https://cdn.jsdelivr.net/npm/katex@0.16.22/dist/"}
    include-after-body: search.html
    tbl-colwidths: false
    grid: {sidebar-width: 220px, body-width: 960px, margin-width: 160px, gutter-width: 1em}

website:
  title: mcl_homotopy
  navbar:
    background: primary
    search: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - section: Lectures
        contents: tutorials/*
      - section: Gallery
        contents: gallery/*
      - section: The paper replicated
        contents: paper/*
      - section: Reference
        contents: reference/*
      - section: "Source: layers and verbs"
        contents: "/[01]*.ipynb"
      - section: "Source: the core"
        contents: core/*
      - section: "Source: the anchor"
        contents: anchor/*
      - section: "Source: the network"
        contents: network/*
      - section: "Source: households"
        contents: households/*
      - section: "Source: the household step"
        contents: blocks/*
      - section: "Source: the economy"
        contents: economy/*
      - section: "Source: methods"
        contents: methods/*.ipynb
      - section: "Source: stationary equilibria"
        contents: methods/stationary/*
      - section: "Source: perfect foresight"
        contents: methods/foresight/*
      - section: "Source: first order"
        contents: methods/first_order/*
      - section: "Source: households who are alike"
        contents: methods/alike/*
      - section: "Source: time iteration"
        contents: methods/time_iteration/*
      - section: "Source: the paper's economy"
        contents: olg/*
      - section: "Source: results"
        contents: results/*
      - section: "Source: research"
        contents: research/*
      - section: "Source: benchmarks"
        contents: benchmarks/*
      - section: Tests
        contents: tests/*
