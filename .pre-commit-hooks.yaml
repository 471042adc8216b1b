# A changed force table or catalogue changes verdicts too, so whole folders are checked: those in `args`.
- id: steelcli
  name: steelcli
  description: Check steel design files
  language: python
  entry: steelcli check
  args: [designs]
  files: (?i)\.(ya?ml|json|csv)$
  pass_filenames: false
