# make install, make uninstall   under $(DESTDIR)$(PREFIX)
# make dist                      a source archive, in $(BUILD)
# make deb                       a Debian package, in $(BUILD)
# make settings-file             rewrite owap.ini from the table of options

PREFIX ?= /usr/local

# The program finds share/owap from its own place, so an installed tree may be moved as a whole.
INSTALL_ROOT = $(DESTDIR)$(PREFIX)
DATA_FILES = $(shell find data -type f | LC_ALL=C sort)
DOC_FILES = $(wildcard README.md) $(shell find docs -type f | LC_ALL=C sort)
GENERATED := $(BUILD)/owap.1 $(BUILD)/owap.bash
SOURCE_TREE := $(wildcard .ci .clang-format .clang-tidy .gitignore Makefile README.md LICENSE* \
                          owap.ini data docs models scripts src tests ui)

.PHONY: install install-files uninstall dist deb settings-file

C_FILES += scripts/describe.c
tidy: $(BUILD)/tidy/scripts/describe.ok

# `sudo make install` may be the first to need these. They make no folder, and are removed before
# they are written, so that root's copies stand in nobody's way.
$(BUILD)/describe: scripts/describe.c $(BUILD)/libowap.a
	@$(COMPILE) $(LDFLAGS) -o $@ $^ $(LIBS)

$(BUILD)/owap.1: $(BUILD)/describe
	@rm -f $@ && $< manual >$@

$(BUILD)/owap.bash: $(BUILD)/describe scripts/completion.bash
	@rm -f $@ && $< completion >$@
	@cat scripts/completion.bash >>$@

settings-file: $(BUILD)/describe
	$< settings >owap.ini

install: all
	@$(MAKE) --no-print-directory install-files

install-files: $(BUILD)/owap $(GENERATED)
	@echo "  INSTALL  $(INSTALL_ROOT)"
	@install -D -m 755 $(BUILD)/owap "$(INSTALL_ROOT)/bin/owap"
	@install -D -m 644 $(BUILD)/owap.1 "$(INSTALL_ROOT)/share/man/man1/owap.1"
	@install -D -m 644 $(BUILD)/owap.bash "$(INSTALL_ROOT)/share/bash-completion/completions/owap"
	@install -D -m 644 owap.ini "$(INSTALL_ROOT)/share/owap/owap.ini"
	@for file in $(DATA_FILES:data/%=%); do \
	    install -D -m 644 "data/$$file" "$(INSTALL_ROOT)/share/owap/$$file" || exit; done
	@for file in $(DOC_FILES); do \
	    install -D -m 644 "$$file" "$(INSTALL_ROOT)/share/doc/owap/$$file" || exit; done

# Only what was installed goes: a lesson that a teacher added stays, and so does its folder.
uninstall:
	@echo "  UNINSTALL  $(INSTALL_ROOT)"
	@for file in bin/owap share/man/man1/owap.1 share/bash-completion/completions/owap \
	    share/owap/owap.ini $(DATA_FILES:data/%=share/owap/%) $(DOC_FILES:%=share/doc/owap/%); do \
	    rm -f "$(INSTALL_ROOT)/$$file" || exit; done
	@for folder in "$(INSTALL_ROOT)/share/owap" "$(INSTALL_ROOT)/share/doc/owap"; do \
	    [ ! -d "$$folder" ] || find "$$folder" -depth -type d -empty -delete; done

# In a git checkout it takes the tracked files; elsewhere, the source folders as they are.
dist:
	@mkdir -p $(BUILD)
	@{ if git ls-files --error-unmatch Makefile >/dev/null 2>&1; then git ls-files -z $(SOURCE_TREE); \
	   else find $(SOURCE_TREE) -type f -print0; fi; } | LC_ALL=C sort -z | \
	    tar --null --files-from=- --transform='s,^,owap-$(VERSION)/,' --owner=0 --group=0 \
	    --numeric-owner -czf $(BUILD)/owap-$(VERSION).tar.gz
	@echo "  DIST  $(BUILD)/owap-$(VERSION).tar.gz"

# A package uses the system's libraries, so that their updates reach it.
$(BUILD)/owap-shared: $(call objects,ui/main.c) $(BUILD)/libowap.a
	@$(LINK) -o $@ $^ $(LIBS)

deb: all
	@$(SUBMAKE) -s $(BUILD)/owap-shared
	@MAKE='$(MAKE)' scripts/package.sh $(BUILD) $(VERSION)
