# Compiles every .v file below this folder into $(OUT). `make Numbers/Numbers.vo` compiles one, and what it needs.
OUT ?= ../../build/coq
COQC ?= coqc

SOURCES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v')))
OBJECTS := $(SOURCES:.v=.vo)

.PHONY: proofs $(OBJECTS)
.DELETE_ON_ERROR:

proofs: $(OBJECTS)
$(OBJECTS): %: $(OUT)/%

$(OUT)/%.vo: %.v
	@mkdir -p $(@D)
	@echo coqc $<
	@$(COQC) -q -noglob -R $(OUT) Arcproof -o $@ $<

$(OUT)/dependencies.mk: $(SOURCES)
	@mkdir -p $(@D)
	@coqdep -R . Arcproof $^ | sed -E -n 's/^([^ ]+\.vo) [^:]*:/\1:/; T; s|(\./)?([^ ]+\.vo)|$$(OUT)/\2|g; s/ [^ ]+\.v( |$$)/ /; p' > $@

include $(OUT)/dependencies.mk
