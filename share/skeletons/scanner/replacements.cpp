@# The part of a generated main that gives `program` what --filter writes.

    using Part = ::cibolo::detail::ReplacementPart::Kind;
    using CaseChange [[maybe_unused]] = ::cibolo::detail::CaseChange;
    // The parts of the replacements: a text; or else a change of case, and a capture's number.
    static constexpr ::cibolo::detail::ReplacementPart parts[] = {
        @{parts}
    };
    // For each rule, its first part, how many it has, and where its captures are looked for.
    static constexpr ::cibolo::detail::Replacement replacements[] = {
        @{replacements}
    };
    program.replacements.parts = parts;
    program.replacements.ofRule = replacements;
@if steps

    using Step = ::cibolo::detail::CaptureStep::Kind;
    // The NFAs that find the captures, and the sets of characters that they read.
    static constexpr ::cibolo::detail::CaptureStep steps[] = {
        @{steps}
    };
    static constexpr std::uint32_t bounds[] = {
        @{bounds}
    };
    program.replacements.captures = {steps, bounds};
@end
@if letters

    // Each letter that a rule can match, with its capital and its small form.
    static constexpr ::cibolo::detail::CasedLetter letters[] = {
        @{letters}
    };
    program.replacements.letters = letters;
    program.replacements.letterCount = @{letterCount};
@end

