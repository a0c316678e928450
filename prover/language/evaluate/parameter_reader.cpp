#include "prover/language/evaluate/parameter_reader.hpp"

#include "prover/language/syntax/lexer.hpp"

namespace arcproof::language {
namespace {

void refuse_own_name(const Node& node, const std::string& name, const std::string& cause) {
    if (node.kind == Node::Kind::Name && node.text == name) fail(node.span, cause);
    for (const Node& child : node.children) refuse_own_name(child, name, cause);
}

RealAlgebraic end_of_interval(const Node& node, const std::string& name, Evaluator& evaluator) {
    refuse_own_name(node, name, "the ends of the interval cannot depend on the parameter " + quote(name) + " itself");
    if (std::holds_alternative<Infinity>(evaluator.value(node))) {
        fail(node.span, "the interval of a parameter must be bounded; give it a finite end (writing the number as " +
                            quote("1/" + name) +
                            ", with an end at 0, reaches all large values, but often leaves claims undecided)");
    }
    return evaluator.number(node).algebraic();
}

Surd fixed_value(const Sentence& sentence, const Parameter& parameter, Evaluator& evaluator) {
    const Node& node = sentence.parts[1];
    refuse_own_name(node, sentence.text, "the value of " + quote(sentence.text) + " cannot depend on itself");
    Surd number = evaluator.number(node);
    const RealAlgebraic value = number.algebraic();
    if (parameter.from() < value && value < parameter.to()) return number;
    const bool is_end = value == parameter.from() || value == parameter.to();
    fail(node.span,
         quote(sentence.text + " = " + clean_text(node.span)) +
             (is_end ? " is an end of the parameter's interval, which is open and does not hold its ends"
                     : " is outside the parameter's interval"),
         sentence.parts[0].span, "the interval");
}

} // namespace

void survey_parameters(const std::vector<Sentence>& sentences, const Space& space) {
    const Sentence* first = nullptr;
    for (const Sentence& sentence : sentences) {
        if (sentence.kind != Sentence::Kind::Parameter) continue;
        if (!space.line) {
            fail(sentence.span, "a parameter needs `space line`; in the plane, define " +
                                    quote(sentence.text + " = ...") + " and try its values with `--set` or `survey`");
        }
        if (first) {
            fail(sentence.span,
                 "a file has at most one parameter; define " + quote(sentence.text + " = ...") +
                     " instead, as a number or as a function of " + quote(first->text),
                 first->span, "the first one");
        }
        first = &sentence;
    }
}

void declare_parameter(const Sentence& sentence, Evaluator& evaluator, Space& space) {
    const Node& interval = sentence.parts[0];
    const RealAlgebraic from = end_of_interval(interval.children[0], sentence.text, evaluator);
    const RealAlgebraic to = end_of_interval(interval.children[1], sentence.text, evaluator);
    if (from >= to) {
        fail(interval.span, "the interval of " + quote(sentence.text) + " is empty: " +
                                (from == to ? "its ends are equal; for one value, write " +
                                                  quote(sentence.text + " = " + clean_text(interval.children[0].span))
                                            : "the lower end must come first"));
    }
    const auto parameter = std::make_shared<const Parameter>(sentence.text, from, to);
    const bool is_fixed = sentence.parts.size() == 2;
    if (!is_fixed) space.parameter = parameter;
    evaluator.names().define(sentence.text,
                             is_fixed ? fixed_value(sentence, *parameter, evaluator) : Surd(parameter->value()),
                             sentence.text_span);
}

} // namespace arcproof::language
