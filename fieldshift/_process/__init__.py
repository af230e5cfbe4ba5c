"""What every layer needs of the running process: refusing, wording, progress and stopping."""
