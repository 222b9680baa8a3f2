zen:
  repeats:
    mode: off
