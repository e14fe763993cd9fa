// Seeded RapidCheck properties inside GoogleTest tests.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <sstream>

namespace cibolo::testing {

/// Checks a property on the same `cases` inputs in every run, and fails the test with the shrunk counterexample.
template <class Property>
void checkProperty(int cases, Property property) {
    rc::detail::TestParams parameters;
    parameters.seed = 1988;
    parameters.maxSuccess = cases;
    const rc::detail::TestResult result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    const bool holds = result.is<rc::detail::SuccessResult>();
    EXPECT_TRUE(holds) << message.str();
}

} // namespace cibolo::testing
