#include "support/checks.h"

#include "base/text_file.h"

namespace rampsoak::testing {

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
