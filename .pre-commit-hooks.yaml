# A force table or a catalogue that is changed or deleted changes verdicts too, and pre-commit lists no deleted file.
# So every commit checks whole folders: those in `args`.
- id: steelcli
  name: steelcli
  description: Check steel design files
  language: python
  entry: steelcli check
  args: [designs]
  always_run: true
  pass_filenames: false
