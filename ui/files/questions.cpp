#include "ui/files/questions.h"

#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>

namespace kerfplan {
namespace {

constexpr int linesShown = 5;

void fillPlainly(QMessageBox& box, QMessageBox::Icon icon, const QString& text, const QString& more)
{
    box.setWindowTitle(QApplication::applicationDisplayName());
    box.setIcon(icon);
    box.setText(text);
    box.setInformativeText(more);
    // setTextFormat() does not reach the informative text.
    for (QLabel* label : box.findChildren<QLabel*>())
        label->setTextFormat(Qt::PlainText);
}

} // namespace

QMessageBox::ButtonRole askQuestion(QWidget* window, const QString& question, const QString& explanation,
                                    const QList<Answer>& answers)
{
    QMessageBox box(window);
    fillPlainly(box, QMessageBox::Question, question, explanation);
    for (const Answer& answer : answers) {
        QPushButton* button = box.addButton(answer.text, answer.role);
        if (!box.defaultButton())
            box.setDefaultButton(button);
    }
    box.exec();
    return box.clickedButton() ? box.buttonRole(box.clickedButton()) : QMessageBox::RejectRole;
}

QString firstLinesOf(const QStringList& lines)
{
    return lines.mid(0, linesShown).join("\n\n") + (lines.size() > linesShown ? "\n\n…" : "");
}

void showWarning(QWidget* window, const QString& headline, const QStringList& reasons)
{
    QMessageBox box(window);
    fillPlainly(box, QMessageBox::Warning, headline, firstLinesOf(reasons));
    box.setEscapeButton(box.addButton(QMessageBox::Ok));
    if (reasons.size() > linesShown)
        box.setDetailedText(reasons.join('\n'));
    box.exec();
}

QString askFileToOpen(QWidget* window, const QString& title, const QString& folder, const QString& filter)
{
    return QFileDialog::getOpenFileName(window, title, folder, filter);
}

QString askFileToSave(QWidget* window, const QString& title, const QString& suggestion, const QString& filter)
{
    QFileDialog dialog(window, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace kerfplan
