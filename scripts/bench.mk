# make bench                every benchmark at full size, which takes hours
# make bench-quick          a few minutes
# make bench BENCH='peers slow --seeds 11-20'     see tests/bench/bench.py --help
# The tables go to standard output, as Markdown. The peers are installed if they are missing.

BENCH ?=

.PHONY: bench bench-quick

bench: all
	@scripts/setup.sh bench
	@/usr/bin/python3 -B tests/bench/bench.py --build $(BUILD) $(BENCH)

bench-quick:
	@$(MAKE) --no-print-directory bench BENCH='--quick $(BENCH)'
