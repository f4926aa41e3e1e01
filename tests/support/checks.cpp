#include "support/checks.h"

#include "base/text_file.h"

namespace rampsoak::testing {

namespace {

/// Claims on ports and their unanswered reads are kept in the temporary folder by the port's name, and the system gives
/// a pseudo-terminal's name to the next test as soon as it is free. So each test program has a folder of its own.
const struct OwnTemporaryFolder {
    OwnTemporaryFolder()
    {
        QFile::setPermissions(folder.path(), QFile::permissions(folder.path()) | QFile::ExeGroup | QFile::ExeOther);
        qputenv("TMPDIR", QFile::encodeName(folder.path()));
        QDir().mkdir(folder.filePath("run"), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(folder.filePath("run")));
    }
    QTemporaryDir folder{QDir::tempPath() + "/rampsoak-test-XXXXXX"};
} ownTemporaryFolder;

constexpr auto kWarningMark = "Qt warning: ";
/// The platform plugin for a missing display says so of much that a window does.
constexpr auto kUnexpected = "(?!This plugin does not support ).*";

} // namespace

void Test::init()
{
    QTest::failOnWarning(QRegularExpression(QString("^") + kUnexpected));
    // For the programs that the test starts.
    qputenv("QT_MESSAGE_PATTERN", QByteArray("%{if-warning}") + kWarningMark + "%{endif}%{if-critical}" + kWarningMark +
                                      "%{endif}%{message}");
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
}

void failOnWarningsIn(const QString &errors)
{
    static const QRegularExpression warning(QString(kWarningMark) + kUnexpected);
    if (const QRegularExpressionMatch match = warning.match(errors); match.hasMatch())
        QTest::qFail(qPrintable(match.captured()), __FILE__, __LINE__);
}

ModelPtr p900x()
{
    return Catalog::builtIn().find("p900x").value();
}

ModelPtr m2000()
{
    return Catalog::builtIn().find("m2000").value();
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

bool makeOld(const QString &path)
{
    QFile file(path);
    return file.open(QFile::Append) &&
           file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime);
}

QString sample(const QString &name)
{
    return RAMPSOAK_SOURCE "/tests/samples/" + name;
}

QString Folder::put(const QString &name, const QByteArray &content) const
{
    if (!saveFile(filePath(name), content))
        qFatal("Cannot write %s", qPrintable(filePath(name)));
    return filePath(name);
}

} // namespace rampsoak::testing
