#include "ui/files/autosave.h"

#include "core/store/project_file.h"
#include "ui/document/document.h"

namespace kerfplan {

Autosave::Autosave(Document& document, const Origin& origin)
    : m_document(document)
    , m_origin(origin)
    , m_writer([](const QString& path, const Project& project) { return saveProject(path, project); })
{
    m_worker.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    setDelay(std::chrono::seconds(15));
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::changed, this, &Autosave::schedule);
    connect(&document, &Document::typingChanged, this, &Autosave::schedule);
    connect(&document, &Document::modifiedChanged, this, [this](bool modified) { modified ? schedule() : discard(); });
    connect(this, &Autosave::failed, this, &Autosave::schedule, Qt::QueuedConnection);
}

Autosave::~Autosave()
{
    m_worker.waitForDone();
}

void Autosave::discard()
{
    m_timer.stop();
    m_worker.start([copy = std::exchange(m_copy, std::make_shared<RecoveryCopy>())] { copy->remove(); });
}

void Autosave::schedule()
{
    // Never restarted, or steady typing would put it off for ever.
    if (!m_timer.isActive())
        m_timer.start();
}

void Autosave::write()
{
    if (!m_document.isModified() && m_document.typing().isEmpty()) {
        discard();
        return;
    }
    if (m_worker.activeThreadCount() > 0) {
        schedule();
        return;
    }
    try {
        startWriting();
    } catch (const std::bad_alloc&) {
        emit failed(m_outOfMemory);
    }
}

void Autosave::startWriting()
{
    m_worker.start([this, writer = m_writer, copy = m_copy, origin = m_origin, looseText = m_document.looseText(),
                    project = std::make_shared<const Project>(m_document.project())] {
        std::optional<QString> error;
        try {
            error = copy->prepare(origin, QString::fromStdString(project->job.name), looseText);
            if (!error)
                error = writer(copy->projectPath(), *project);
        } catch (const std::bad_alloc&) {
            error = m_outOfMemory;
        }
        if (error)
            emit failed(*error);
        else
            emit written();
    });
}

} // namespace kerfplan
