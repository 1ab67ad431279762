#include "tests/ui/dialog_answers.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

namespace kerfplan::test {
namespace {

QString labelsOfDialog(const QDialog& dialog)
{
    QStringList texts;
    for (const QLabel* label : dialog.findChildren<QLabel*>()) {
        if (!label->text().isEmpty())
            texts << label->text();
    }
    return texts.join('\n');
}

void failAndClose(QDialog& dialog, const QString& why)
{
    QTest::qFail(qPrintable(why + ": " + labelsOfDialog(dialog)), __FILE__, __LINE__);
    dialog.reject();
}

} // namespace

DialogAnswers::DialogAnswers()
{
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    // A timer does not fire while its slot runs, and an answer may open the next dialog.
    QObject::connect(
        &m_poll, &QTimer::timeout, &m_poll, [this] { answerNext(); }, Qt::QueuedConnection);
    m_poll.start(2);
}

DialogAnswers::~DialogAnswers()
{
    if (!m_answers.empty() && !QTest::currentTestFailed())
        QTest::qFail("An expected dialog never opened", __FILE__, __LINE__);
}

DialogAnswers& DialogAnswers::press(const QString& button)
{
    return then([button](QDialog& dialog) {
        for (QAbstractButton* candidate : dialog.findChildren<QAbstractButton*>()) {
            if (candidate->text().remove('&') == button && candidate->isEnabled()) {
                candidate->click();
                return;
            }
        }
        failAndClose(dialog, "No button called " + button);
    });
}

DialogAnswers& DialogAnswers::pickFile(const QString& path)
{
    return then([path](QDialog& dialog) {
        if (auto* files = qobject_cast<QFileDialog*>(&dialog)) {
            files->setOption(QFileDialog::DontConfirmOverwrite);
            files->findChild<QAbstractItemView*>("listView")->clearSelection(); // it would win over the typed name
            files->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog.accept();
        }
        if (dialog.isVisible())
            failAndClose(dialog, "Cannot pick " + path);
    });
}

DialogAnswers& DialogAnswers::cancel()
{
    return then([](QDialog& dialog) { dialog.close(); });
}

DialogAnswers& DialogAnswers::then(std::function<void(QDialog&)> answer)
{
    m_answers.push_back(std::move(answer));
    return *this;
}

void DialogAnswers::answerNext()
{
    const QPointer<QDialog> dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || dialog->inherits("QProgressDialog") || m_busy.contains(dialog))
        return;
    m_seen << labelsOfDialog(*dialog);
    if (m_answers.empty()) {
        failAndClose(*dialog, "Unexpected dialog");
        return;
    }
    const auto answer = std::move(m_answers.front());
    m_answers.pop_front();
    m_busy << dialog;
    answer(*dialog);
    m_busy.removeLast();
    if (dialog && dialog->isVisible() && QTest::currentTestFailed())
        dialog->reject();
}

} // namespace kerfplan::test
