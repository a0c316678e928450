#include "prover/output/canvas/lettering.hpp"

#include <map>
#include <numbers>

#include "prover/output/canvas/unicode.hpp"

namespace arcproof::figures {
namespace {

// Points are pairs of digits: x from 0 to 4, and y from the baseline at 1 to the top at 9. A space lifts the pen.
// The pen goes straight to the next point, or after ( or ) turns left or right on the way by a quarter circle.
const std::map<char32_t, std::string_view>& glyphs() {
    // clang-format off
    static const std::map<char32_t, std::string_view> table{
        {U'A', "012941 1434"}, {U'B', "010929)47)2505 25)43)2101"}, {U'C', "47(29(0703(21(43"},
        {U'D', "010919)4644)1101"}, {U'E', "49090141 0535"}, {U'F', "490901 0535"}, {U'G', "47(29(0703(21(434525"},
        {U'H', "0109 4149 0545"}, {U'I', "2129 1131 1939"}, {U'J', "4943)21)03"}, {U'K', "0109 4904 1541"},
        {U'L', "090141"}, {U'M', "0109244941"}, {U'N', "01094149"}, {U'O', "47(29(0703(21(4347"},
        {U'P', "010929)47)2505"}, {U'Q', "47(29(0703(21(4347 2340"}, {U'R', "010929)47)2505 2541"},
        {U'S', "48(29(07(25)43)21)02"}, {U'T', "0949 2921"}, {U'U', "0903(21(4349"}, {U'V', "092149"},
        {U'W', "0911263149"}, {U'X', "0941 0149"}, {U'Y', "092549 2521"}, {U'Z', "09490141"},
        {U'0', "47(29(0703(21(4347"}, {U'1', "172921"}, {U'2', "07)29)470141"}, {U'3', "08)29)47)25)43)21)02"},
        {U'4', "31390343"}, {U'5', "49090525)43)21)02"}, {U'6', "39(0603(21(43(25(03"}, {U'7', "094911"},
        {U'8', "25)07)29)47)25(03(21(43(25"}, {U'9', "11(4447(29(07(25(47"}, {U'(', "39(30"}, {U')', "19)10"},
        {U'[', "39191030"}, {U']', "19393010"}, {U'.', "2121"}, {U',', "2210"}, {U':', "2121 2626"}, {U'−', "0444"},
        {U'-', "1434"}, {U'+', "0444 2226"}, {U'=', "0343 0646"}, {U'×', "0246 0642"}, {U'/', "0049"},
        {U'_', "0040"}, {U'√', "04112949"}, {U'…', "0101 2121 4141"}, {U'i', "2126 2828"}, {U'j', "2621)10 2828"},
        {U'∞', "45(27(05(23(45)67)85)63)45"}, {U'\'', "2917"},
    };
    // clang-format on
    return table;
}

void add_glyph(std::string_view strokes, FloatPoint origin, double unit, Path& path) {
    bool lifted = true;
    double turn = 0;
    for (std::size_t k = 0; k < strokes.size(); ++k) {
        if (strokes[k] == ' ') {
            lifted = true;
        } else if (strokes[k] == '(' || strokes[k] == ')') {
            turn = std::numbers::pi / (strokes[k] == '(' ? 2 : -2);
        } else {
            const FloatPoint point = origin + unit * FloatPoint(strokes[k] - '0', strokes[k + 1] - '1');
            ++k;
            if (lifted) {
                path.push_back({point, {}, false});
            } else {
                path.back().segments.push_back({point, turn});
            }
            lifted = false;
            turn = 0;
        }
    }
}

} // namespace

Mark lettering(const Label& label) {
    Path path;
    double advance = 0;
    for (const Run& run : label.text.runs) {
        const double rise = label.size * run.rise();
        for (char32_t c : decode_utf8(run.characters)) {
            const bool small = c >= 'a' && c <= 'z' && !(run.italic && glyphs().contains(c));
            if (small) c -= 'a' - 'A';
            const double unit = label.size * run.scale() * (small ? 0.068 : 0.085);
            if (const auto glyph = glyphs().find(c); glyph != glyphs().end()) {
                add_glyph(glyph->second, {advance + unit, rise}, unit, path);
            }
            advance += unit * (c == ' ' ? 4 : c == U'∞' ? 10 : 6);
        }
    }
    return {transformed(path, 1, label.baseline() - label.part_before() * advance), std::nullopt,
            Pen{label.colour, label.size / 15}};
}

} // namespace arcproof::figures
