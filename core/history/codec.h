// Samples and summaries as bytes. docs/file-formats.md describes the format.
#pragma once

#include "watch/sample.h"

#include <QByteArray>

#include <span>
#include <vector>

namespace rampsoak::history {

QByteArray encode(std::span<const Sample> samples);
QByteArray encode(std::span<const Bucket> buckets);

/// These yield nothing for bytes that are damaged, never other values.
std::optional<std::vector<Sample>> decodeSamples(const QByteArray &bytes);
std::optional<std::vector<Bucket>> decodeBuckets(const QByteArray &bytes);

} // namespace rampsoak::history
