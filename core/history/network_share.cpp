#include "history/network_share.h"

#include "base/text.h"

#include <QDir>
#include <QStorageInfo>

#ifdef Q_OS_WIN
#include <windows.h>
#endif

namespace rampsoak::history {

namespace {

bool isOnShare(const QString &folder)
{
    const QStorageInfo volume(folder);
#ifdef Q_OS_WIN // A share reports the file system of its server.
    const std::wstring root = QDir::toNativeSeparators(volume.rootPath() + '/').toStdWString();
    return folder.startsWith("//") || GetDriveTypeW(root.c_str()) == DRIVE_REMOTE;
#else
    return isNetworkFileSystem(volume.fileSystemType());
#endif
}

} // namespace

bool isNetworkFileSystem(const QByteArray &type)
{
    const QByteArray name = type.startsWith("fuse.") ? type.mid(5) : type;
    return QByteArrayList{"nfs",   "nfs4",      "cifs",      "smb3",   "smbfs", "ncpfs",      "afs",
                          "ceph",  "ceph-fuse", "glusterfs", "lustre", "9p",    "vboxsf",     "vmhgfs-fuse",
                          "sshfs", "davfs",     "davfs2",    "rclone", "s3fs",  "gvfsd-fuse", "kio-fuse"}
        .contains(name);
}

QString nearestExisting(const QString &folder)
{
    QFileInfo place(QDir(folder).absolutePath());
    while (!place.exists() && !place.isRoot() && place.absolutePath() != place.absoluteFilePath())
        place.setFile(place.absolutePath());
    return place.canonicalFilePath();
}

QString shareWarning(const QString &dataFolder)
{
    if (!isOnShare(nearestExisting(dataFolder)))
        return {};
    return fill(
        Tr::tr("The data folder %1 is on a network share, where the history can be damaged or lose samples. Choose a "
               "folder on a local disk with --data-dir, and copy the history to the share instead."),
        QDir::toNativeSeparators(dataFolder));
}

} // namespace rampsoak::history
