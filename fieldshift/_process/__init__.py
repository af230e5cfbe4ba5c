"""What every layer needs of the running process: refusing, telling progress, and stopping."""
