#include "base/text_file.h"

#include "base/users.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QSaveFile>
#include <QStringDecoder>

#include <filesystem>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace rampsoak {

namespace {

QStringConverter::Encoding guessEncoding(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Our files are mostly ASCII, so in UTF-16 without a mark most high bytes are zero.
    qsizetype evenZeros = 0;
    qsizetype oddZeros = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (bytes[i] == '\0')
            ++(i % 2 == 0 ? evenZeros : oddZeros);
    }
    if (std::max(evenZeros, oddZeros) * 4 <= bytes.size())
        return QStringConverter::Utf8;
    return oddZeros > evenZeros ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Qt syncs a file's content, but a power cut can still undo the renaming that put it in place. Not every file system
/// can sync a folder, so a failure is none of the save.
void syncFolderOf([[maybe_unused]] const QString &path)
{
#ifdef Q_OS_UNIX
    const QByteArray name = QFile::encodeName(QFileInfo(path).canonicalPath());
    if (const int folder = ::open(name.constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
#endif
}

Failure cannotSave(const QString &path, const QSaveFile &file)
{
    const QFileInfo info(path);
    const QString cause = info.dir().exists() ? file.errorString() : Tr::tr("its folder does not exist");
    return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be saved: %2."), path, cause));
}

} // namespace

Result<QString> decodeText(const QByteArray &bytes)
{
    const QStringConverter::Encoding encoding = guessEncoding(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (text.contains(QChar(0)) || bytes.startsWith("PK\x03\x04"))
        return fail(ErrorKind::Input, Tr::tr("This is not a text file."));
    if (decoder.hasError()) {
        const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1;
        return fail(ErrorKind::Input, fill(Tr::tr("Line %1 is in an unknown encoding."), line),
                    Tr::tr("Save the file as UTF-8."));
    }
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    if (text.endsWith(QChar(0x1A))) // The end-of-file mark of DOS tools.
        text.chop(1);
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

Result<QByteArray> readFile(const QString &path, qint64 maxBytes)
{
    const QFileInfo info(path);
    if (!info.exists())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 does not exist."), path));
    if (info.isDir())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is a folder, not a file."), path));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be read: %2."), path, file.errorString()));
    const QByteArray bytes = file.read(maxBytes + 1);
    if (bytes.size() > maxBytes)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is larger than the limit of %2."), path,
                                           QLocale::c().formattedDataSize(maxBytes, 0)));
    return bytes;
}

Result<QString> readTextFile(const QString &path, qint64 maxBytes)
{
    RS_LET(bytes, readFile(path, maxBytes));
    return within(path, decodeText(bytes));
}

Result<> saveFile(const QString &path, const QByteArray &bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        return cannotSave(path, file);
    syncFolderOf(path);
    return {};
}

Result<> saveDataFile(const QString &path, const QByteArray &bytes)
{
    QFileInfo(path).dir().mkpath(".");
    return saveFile(path, bytes);
}

Result<> saveSecretFile(const QString &path, const QByteArray &bytes)
{
    const QDir folder = QFileInfo(path).dir();
    folder.mkpath(".");
    // The service must be able to read what a member of its group saves in its folder.
    const QFile::Permissions permissions = QFile::ReadOwner | QFile::WriteOwner |
                                           (sharingGroupOf(folder.path()) ? QFile::ReadGroup : QFile::Permissions());
    // QSaveFile would give it the usual permissions, or those of the file that it replaces.
    QFile draft(fill("%1.%2.new", path, QCoreApplication::applicationPid()));
    draft.remove();
    const bool isWritten = draft.open(QFile::WriteOnly | QFile::NewOnly, permissions) &&
                           draft.setPermissions(permissions) && draft.write(bytes) == bytes.size() && draft.flush();
#ifdef Q_OS_UNIX
    ::fsync(draft.handle());
#endif
    QString cause = draft.errorString();
    draft.close();
    if (isWritten) {
        std::error_code problem;
        std::filesystem::rename(draft.filesystemFileName(), QFile(path).filesystemFileName(), problem);
        syncFolderOf(path);
        if (!problem)
            return {};
        cause = QString::fromLocal8Bit(problem.message().c_str());
    }
    draft.remove();
    return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be saved: %2."), path, cause));
}

QString stampOf(const QString &path)
{
    const QFileInfo file(path);
    return file.exists() ? fill("%1 %2", file.size(), file.fileTime(QFile::FileModificationTime).toMSecsSinceEpoch())
                         : QString();
}

Result<> checkCanSave(const QString &path)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        return cannotSave(path, file);
    return {};
}

} // namespace rampsoak
