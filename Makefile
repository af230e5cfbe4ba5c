PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
SOURCES := pyproject.toml setup.py $(wildcard csrc/*.[ch] csrc/*/*.[ch] csrc/*.py)

.PHONY: demo test test-slow test-lowest check lint types imports sanitize from-git dist test-wheel bench clean

demo: .venv/installed
	$(BIN)/fieldshift demo demo

test: .venv/installed-test
	$(BIN)/pytest -n auto --dist worksteal -m "not slow"

test-slow: .venv/installed-test
	$(BIN)/pytest -n auto --dist worksteal -m slow

test-lowest: .venv/installed-dev
	bash .ci/lowest

check: lint types imports

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

types: .venv/installed-dev
	$(BIN)/mypy fieldshift

imports: .venv/installed-dev
	$(BIN)/lint-imports --no-cache

# Builds a copy under the address and undefined-behaviour sanitizers, with warnings as errors.
sanitize: .venv/installed-test
	bash .ci/sanitize

from-git: .venv/installed
	bash .ci/from-git

# An sdist, and from it one wheel for every Python from 3.11. auditwheel finds the oldest Linux that fits.
dist: .venv/installed-dev
	rm -rf dist
	$(BIN)/uv build --quiet --python $(BIN)/python --no-create-gitignore
	PATH="$(CURDIR)/$(BIN):$$PATH" auditwheel repair --strip --wheel-dir dist dist/*-linux_*.whl
	rm dist/*-linux_*.whl

test-wheel: dist
	bash .ci/wheel

BENCHMARKS ?= search replicates whole_runs resampling significance changes changes_cost trends trends_cost \
	topics fetch loading records \
	journals nodes report refresh dask_overhead kills

bench: .venv/installed-dev
	$(INSTALL) --editable ".[bench]"
	for name in $(BENCHMARKS); do $(BIN)/python -m benchmarks.$$name || exit; done

clean:
	rm -rf .venv build dist demo *.egg-info engine/*.so

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: $(SOURCES) | $(BIN)/python
	$(INSTALL) --editable ".[figures]"
	touch $@

.venv/installed-test: $(SOURCES) | $(BIN)/python
	$(INSTALL) --editable ".[test]"
	touch .venv/installed $@

.venv/installed-dev: $(SOURCES) | $(BIN)/python
	$(INSTALL) --editable ".[dev]"
	touch .venv/installed .venv/installed-test $@
