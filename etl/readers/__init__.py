"""One reader a format. Each recognises its format and puts what it reads into an Intake."""
