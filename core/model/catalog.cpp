#include "model/catalog.h"

#include "model/model_file.h"

#include <QDir>

#include <algorithm>

namespace rampsoak {

Catalog Catalog::builtIn()
{
    static const Catalog catalog = [] {
        Catalog loaded;
        if (const Result<> added = loaded.addFolder(":/models"); !added)
            qFatal("%s", qPrintable(added.error().text()));
        return loaded;
    }();
    return catalog;
}

Result<Catalog> Catalog::withUserModels(const QString &folder)
{
    Catalog catalog = builtIn();
    RS_TRY(catalog.addFolder(folder));
    return catalog;
}

Result<> Catalog::addFolder(const QString &folder)
{
    for (const QFileInfo &file : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        RS_LET(json, readJsonFile(file.filePath(), kModelFormat));
        RS_LET(model, within(file.filePath(), parseModel(json)));
        std::erase_if(m_models, [&](const ModelPtr &known) { return known->id == model->id; });
        m_models.push_back(model);
    }
    return {};
}

Result<ModelPtr> Catalog::find(const QString &id) const
{
    QStringList ids;
    for (const ModelPtr &model : m_models) {
        if (model->id == id.toLower())
            return model;
        ids << model->id;
    }
    return fail(ErrorKind::Input, fill(Tr::tr("There is no model %1."), quoted(id)),
                fill(Tr::tr("Known models: %1."), ids.join(", ")));
}

} // namespace rampsoak
