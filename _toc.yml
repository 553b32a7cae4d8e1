format: jb-book
root: book/intro
parts:
  - caption: Foundations
    numbered: 1
    chapters:
      - file: book/foundations/buckling
      - file: book/foundations/strength
  - caption: "Part I: Continuous columns"
    numbered: 1
    chapters:
      - file: book/kim/two-panels
      - file: book/kim/supports
      - file: book/kim/energy
      - file: book/kim/beam-columns
      - file: book/kim/steel-columns
      - file: book/kim/collapse
      - file: book/kim/applications
      - file: book/kim/bracing
      - file: book/kim/general-column
      - file: book/kim/heavy-columns
      - file: book/kim/splitting
      - file: book/kim/estimates
      - file: book/kim/your-column
  - caption: "Part II: Built-up columns and tubes"
    numbered: 1
    chapters:
      - file: book/yokota/lacings
      - file: book/yokota/shear
      - file: book/yokota/practice
      - file: book/yokota/local-buckling
      - file: book/yokota/flattening
      - file: book/yokota/square-triangle
      - file: book/yokota/tubes
  - caption: "Part III: Stresses in curved beams"
    numbered: 1
    chapters:
      - file: book/ono/three-stresses
      - file: book/ono/curling-flange
      - file: book/ono/frame-knee
      - file: book/ono/limits
  - caption: "Part IV: Buckling of curved members"
    numbered: 1
    chapters:
      - file: book/fukasawa/twisting
      - file: book/fukasawa/lateral-buckling
      - file: book/fukasawa/fibres
      - file: book/fukasawa/girder
      - file: book/fukasawa/in-plane
      - file: book/fukasawa/shallow-arches
      - file: book/fukasawa/out-of-plane
      - file: book/fukasawa/distortion
  - caption: For courses
    chapters:
      - file: book/courses/progress
      - file: book/courses/teaching
      - file: book/courses/homework
      - file: book/courses/marking
      - file: book/courses/laboratory
      - file: book/courses/own-figure
      - file: book/courses/classroom
  - caption: Appendices
    chapters:
      - file: book/appendices/notation
      - file: book/appendices/glossary
      - file: book/appendices/printed-numbers
      - file: book/appendices/corrections
      - file: book/appendices/paper-map
      - file: book/appendices/verification
      - file: book/appendices/api
        sections:
          - file: book/appendices/api-columns
          - file: book/appendices/api-kim
          - file: book/appendices/api-frames
          - file: book/appendices/api-built-up
          - file: book/appendices/api-curved-stress
          - file: book/appendices/api-curved-buckling
          - file: book/appendices/api-codes
          - file: book/appendices/api-papers
          - file: book/appendices/api-figures
          - file: book/appendices/api-live
          - file: book/appendices/api-exercises
          - file: book/appendices/api-workbench
          - file: book/appendices/api-laboratory
      - file: book/appendices/bibliography
