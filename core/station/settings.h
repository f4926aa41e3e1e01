// Reading and changing parameters by name.
#pragma once

#include "bus/write_path.h"

namespace rampsoak {

struct Reading {
    Values values;
    std::vector<const Parameter *> parameters; ///< In the order asked for.
    std::set<int> notFitted;                   ///< The registers of options that the unit refuses, which count as 0.
};

/// With no names, every parameter but the segments.
Task<Result<Reading>> getValues(Device device, QStringList names, Progress progress = {});

/// NAME=VALUE, as typed.
struct Assignment {
    QString name;
    QString value;
};
Result<std::vector<Assignment>> parseAssignments(const QStringList &texts);

/// What setValues() would do. Its values also hold all that cautionsOn() and a confirmation need.
Task<Result<WritePlan>> checkValues(Device device, std::vector<Assignment> assignments, Progress progress = {});
Task<Result<WritePlan>> setValues(Device device, std::vector<Assignment> assignments, Progress progress = {});

} // namespace rampsoak
