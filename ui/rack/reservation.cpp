#include "ui/rack/reservation.h"

#include "core/files/qt_text.h"
#include "core/store/rack_stock.h"
#include "ui/document/document.h"
#include "ui/rack/chosen_rack.h"

namespace kerfplan {

Reservation::Reservation(Document& document, QObject* parent)
    : QObject(parent)
    , m_document(document)
{
    // By then the undo stack has settled, and a reset has called it off.
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &Reservation::follow);
    connect(&document, &Document::chosenRunChanged, &m_soon, qOverload<>(&QTimer::start));
    connect(&document, &Document::modifiedChanged, this,
            [this](bool modified) { m_holderSaved |= !modified && chosenClaim().first == m_holder; });
    connect(&document, &Document::wasReset, this, [this] {
        m_soon.stop();
        releaseUnsaved();
        m_followed = chosenClaim();
        m_holder = m_followed.second.empty() ? std::string() : m_followed.first;
        m_holderSaved = true;
    });
}

Reservation::~Reservation()
{
    releaseUnsaved();
}

void Reservation::releaseUnsaved()
{
    if (m_holder.empty() || m_holderSaved)
        return;
    if (const auto error = chosenRack().release(m_holder))
        qWarning("%s", qUtf8Printable(*error));
}

Reservation::Claim Reservation::chosenClaim() const
{
    const Run* run = m_document.chosenRun();
    return run ? Claim(run->uid, rackIdsUsedBy(*run)) : Claim();
}

void Reservation::follow()
{
    if (chosenClaim() == m_followed)
        return;
    if (const auto error = reserveChosen())
        emit failed(*error);
}

std::optional<QString> Reservation::reserveChosen()
{
    m_followed = chosenClaim();
    const bool needsOffcuts = !m_followed.second.empty();
    if (!needsOffcuts && m_holder.empty())
        return std::nullopt;
    const Run* run = m_document.chosenRun();
    auto error = needsOffcuts ? chosenRack().reserve(*run, nameFor(*run), ownPlans()) : chosenRack().release(m_holder);
    if (error)
        return error;
    const std::string holder = needsOffcuts ? run->uid : std::string();
    m_holderSaved = !m_document.isModified() || (m_holderSaved && holder == m_holder);
    m_holder = holder;
    return std::nullopt;
}

std::vector<std::string> Reservation::ownPlans() const
{
    std::vector<std::string> uids{m_holder};
    for (const Run& run : m_document.runs())
        uids.push_back(run.uid);
    return uids;
}

QString Reservation::nameFor(const Run& run)
{
    QStringList words{toQt(run.job->name), toQt(run.name)};
    words.removeAll(QString());
    return words.isEmpty() ? toQt(run.created) : words.join(" – ");
}

} // namespace kerfplan
