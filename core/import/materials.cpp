#include "core/import/materials.h"

#include "core/files/qt_text.h"

#include <QRegularExpression>

namespace kerfplan::lists {

const std::string& MaterialNames::spellingOf(const std::string& name)
{
    // A space or a point counts only between two digits.
    static const QRegularExpression slack(R"((?<!\d)\s|[\s.](?!\d))");
    const auto [known, isNew] = m_byName.try_emplace(name);
    if (isNew) {
        QString key = toQt(name).normalized(QString::NormalizationForm_KC).toCaseFolded();
        known->second = m_byKey.try_emplace(key.remove(slack).replace(u'×', 'x').toStdString(), name).first->second;
    }
    return known->second;
}

} // namespace kerfplan::lists
