# `make` checks the proofs and builds arcproof-verified. `make proofs` does only the first, and
# `make Numbers/Numbers.vo` compiles one file and what it needs. Nothing is written into this folder.
OUT ?= ../../build/coq
BIN ?= $(OUT)/../bin
COQC ?= coqc
# By default coqc starts with a minor heap of 256 MB, and to touch that takes a quarter of the whole build.
export OCAMLRUNPARAM ?= s=2M,o=400

SOURCES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v' ! -path './driver/*')))
OBJECTS := $(SOURCES:.v=.vo)
# Listed by name, so that no further file can slip into the program.
DRIVER := $(addprefix driver/,main.ml supervisor.ml limits.c tokens.ml statement_reader.ml proof_reader.ml well_formed.ml \
    show.ml number_text.ml names.ml node.ml exact.ml recognise.ml vacuity.ml)
VERSION := $(shell sed -n 's/^project.arcproof VERSION \([0-9.]*\).*/\1/p' ../../CMakeLists.txt)

.PHONY: all proofs program $(OBJECTS)
.DELETE_ON_ERROR:

all: proofs program
proofs: $(OBJECTS)
program: $(BIN)/arcproof-verified
$(OBJECTS): %: $(OUT)/%

$(OUT)/%.vo: %.v
	@mkdir -p $(@D)
	@echo coqc $<
	@$(COQC) -q -noglob -R $(OUT) Arcproof -o $@ $<

# The extraction writes one module for each file into the current folder.
$(BIN)/arcproof-verified: $(OUT)/Checker.vo driver/Extract.v $(DRIVER) ../../CMakeLists.txt
	@echo extracting arcproof-verified
	@rm -rf $(OUT)/ocaml && mkdir -p $(OUT)/ocaml $(@D) && cp driver/Extract.v $(DRIVER) $(OUT)/ocaml
	@cd $(OUT)/ocaml && coqc -q -noglob -R .. Arcproof Extract.v && echo 'let number = "$(VERSION)"' > version.ml
	@cd $(OUT)/ocaml && ocamlfind ocamlopt -package zarith,unix -linkpkg -inline 100 -w -a \
	    limits.c $$(ocamlfind ocamldep -sort *.mli *.ml) -o program
	@mv $(OUT)/ocaml/program $@

# What is left of a file that has moved would make its name ambiguous.
$(OUT)/dependencies.mk: $(SOURCES)
	@mkdir -p $(@D)
	@rm -f $(filter-out $(OBJECTS:%=$(OUT)/%),$(wildcard $(OUT)/*.vo $(OUT)/*/*.vo))
	@coqdep -R . Arcproof $^ | awk '$$1 ~ /\.vo$$/ { \
	    rule = "$$(OUT)/" $$1 ":"; \
	    for (i = 2; i <= NF; i++) if ($$i ~ /\.vo$$/) rule = rule " $$(OUT)/" $$i; \
	    print rule }' > $@

include $(OUT)/dependencies.mk
