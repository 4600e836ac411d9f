PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-slow lint benchmark

demo: .venv/.installed
	rm -rf build/demo
	$(BIN)/aimgraph load build/demo/store examples/trial
	$(BIN)/aimgraph convert build/demo/store -o build/demo/back/ --to aim
	$(BIN)/aimgraph recist build/demo/store --format table
	$(BIN)/aimgraph terms load build/demo/store examples/terms.ttl
	@echo 'Which CT images of the lung show a spiculated mass of 5 to 7 mm that has shrunk by at least 10%?'
	$(BIN)/aimgraph query build/demo/store --format table -q shrinking-lesions

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto -m "not slow"

test-slow: .venv/.installed-dev
	$(BIN)/pytest -q -n auto -m slow

benchmark: .venv/.installed-dev
	$(BIN)/python benchmarks/run.py $(PARTS)

lint: .venv/.installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	$(BIN)/python -m pip install --quiet --no-deps pylidc  # its own requirements are outdated
	touch $@ .venv/.installed
