PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
SOURCES := pyproject.toml setup.py $(wildcard csrc/*.c csrc/*.h csrc/*.py)

.PHONY: demo test test-slow check lint types clean

demo: .venv/installed
	$(BIN)/fieldshift demo demo

test: .venv/installed-dev
	$(BIN)/pytest -n auto -m "not slow"

test-slow: .venv/installed-dev
	$(BIN)/pytest -n auto -m slow

check: lint types

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy cannot follow the editable install, so it reads a copy laid out as the wheel is.
types: .venv/installed-dev
	tree=$$(mktemp -d) && trap 'rm -rf "$$tree"' EXIT && \
	cp -R app "$$tree/fieldshift" && cp -R schema etl engine reports "$$tree/fieldshift" && \
	cd "$$tree" && "$(CURDIR)/$(BIN)/mypy" --config-file "$(CURDIR)/pyproject.toml" \
		--cache-dir "$(CURDIR)/.mypy_cache" fieldshift

clean:
	rm -rf .venv build dist demo *.egg-info engine/*.so

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: $(SOURCES) | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

.venv/installed-dev: $(SOURCES) | $(BIN)/python
	$(INSTALL) --editable ".[dev]"
	touch .venv/installed $@
