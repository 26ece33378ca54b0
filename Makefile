# Needs Go, Node and make. Every target installs whatever else it uses, or says how to get it.
.PHONY: serve dist package generate film wheel test test-simd test-hosts test-python test-browsers lint bench bench-peers clean

BIN := node_modules/.bin
INSTALLED := node_modules/.package-lock.json
PLATFORMS := .platforms/installed
PYTHON := .platforms/python/run
# The release against which `bench` takes its ratios.
BASELINE := fcc03dd
# Runs a build script, which Node 20 cannot do for TypeScript by itself.
script = $(BIN)/esbuild web/build/$(1).ts --bundle --packages=external --platform=node --format=esm \
	--log-level=warning --outfile=build/$(1).mjs && node build/$(1).mjs

serve: dist
	go run ./cmd/andersonlab serve $(if $(ADDR),--addr $(ADDR)) dist

dist: $(INSTALLED)
	@$(call script,main)

package: dist
	@$(call script,package)

# Rewrites web/src/core/calls.ts and the tables of docs/settings.md. A test fails while they are stale.
generate:
	go test ./internal/page -update

# Rewrites docs/one-step.gif, the README's picture.
film: dist
	@$(call script,film)

wheel: $(PYTHON)
	rm -f build/andersonlab-*.whl
	$(PYTHON) python -m build --wheel --no-isolation --outdir build python

# Puts the wheel where the Python of `test-python` and `bench` finds it.
.PHONY: installed-wheel
installed-wheel: wheel
	$(PYTHON) python -m pip install --quiet --no-index --no-deps --force-reinstall build/andersonlab-*.whl

test: package test-simd
	go test ./...
	node --test --test-concurrency=1 --test-reporter=spec web/tests/*.test.js

test-simd: $(INSTALLED)
	@$(call script,test-simd)

test-hosts: $(PLATFORMS) dist
	node --test --test-concurrency=1 --test-reporter=spec web/tests/hosts/*.test.js

# Needs Rscript, for the manual's program in R.
test-python: installed-wheel
	$(PYTHON) python -B -m pytest --quiet -p no:cacheprovider python/tests

test-browsers: dist
	xvfb-run -a -s "-screen 0 1280x1024x24" node --test --test-concurrency=1 --test-reporter=spec web/tests/browsers/*.test.js

# `go tool` under GOOS=js would build the linter itself for wasm, so ask for the host's build by path.
lint: $(INSTALLED) $(PYTHON)
	linter=$$(go -C tools/golangci-lint tool -n golangci-lint) && $$linter run && GOOS=js GOARCH=wasm $$linter run
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/tsc
	$(PYTHON) ruff check --no-cache python
	$(PYTHON) ruff format --no-cache --check python
	cd python && ../$(PYTHON) mypy --cache-dir ../build/mypy
	$$(go -C tools/actionlint tool -n actionlint) .github/workflows/*.yml

bench: dist installed-wheel baseline
	go test -run '^$$' -bench . -benchtime 300ms ./...
	@status=0; for file in web/bench/*.bench.js; do node $$file || status=1; done; \
		$(PYTHON) python python/bench.py || status=1; exit $$status

# Needs Debian's python3-scipy and r-cran-squarem.
bench-peers:
	go run ./internal/cmd/peers

clean:
	rm -rf build dist .platforms andersonlab-site.zip andersonlab-scorm.zip

$(INSTALLED): package.json package-lock.json
	npm ci --no-audit --no-fund --loglevel=error

$(PLATFORMS): web/tests/hosts/install.sh web/tests/hosts/environment.yml
	web/tests/hosts/install.sh $(@D)
	touch $@

.PHONY: baseline
baseline: .platforms/baseline/$(BASELINE)

.platforms/baseline/$(BASELINE):
	rm -rf $(@D) && mkdir -p $(@D) && git archive $(BASELINE) | tar -x -C $(@D)
	rm $(@D)/biome.json # or the linter would refuse two configurations
	make -C $(@D) dist && go -C $(@D) build ./cmd/andersonlab && touch $@

$(PYTHON): python/environment.yml
	tools/conda-env.sh $(@D) $<
