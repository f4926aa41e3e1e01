// Assertions on results, and files for tests to read.
#pragma once

#include "base/error.h"
#include "model/catalog.h"

#include <QTemporaryDir>
#include <QTest>

#define VERIFY_OK(...)                                                                                                 \
    do {                                                                                                               \
        const auto &checked = __VA_ARGS__;                                                                             \
        QVERIFY2(checked.has_value(), checked ? "" : qPrintable(checked.error().text()));                              \
    } while (false)

#define VERIFY_HAS(text, part)                                                                                         \
    do {                                                                                                               \
        const QString whole = ::rampsoak::testing::kept(text);                                                         \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                             \
    } while (false)

/// The result is an error of this kind, whose text has this in it.
#define VERIFY_FAILS(errorKind, part, ...)                                                                             \
    do {                                                                                                               \
        const auto &checked = __VA_ARGS__;                                                                             \
        QVERIFY2(!checked.has_value(), "It did not fail.");                                                            \
        QVERIFY2(checked.error().kind == ::rampsoak::ErrorKind::errorKind, qPrintable(checked.error().text()));        \
        VERIFY_HAS(checked.error().text(), part);                                                                      \
    } while (false)

namespace rampsoak::testing {

/// A reference would dangle where the text is part of a temporary.
inline QString kept(QString text)
{
    return text;
}

/// The base of every test class. Any warning of Qt's or ours that a test does not expect fails it.
class Test : public QObject
{
    Q_OBJECT

protected Q_SLOTS:
    static void init();
};

/// Fails the test if this standard error of a program that it started holds such a warning.
void failOnWarningsIn(const QString &errors);

ModelPtr p900x();
ModelPtr m2000();

QByteArray contentOf(const QString &path);
/// Dates the file a day back.
bool makeOld(const QString &path);
/// A file in tests/samples.
QString sample(const QString &name);

class Folder : public QTemporaryDir
{
public:
    /// Yields the file's path.
    [[nodiscard]] QString put(const QString &name, const QByteArray &content) const;
};

} // namespace rampsoak::testing
