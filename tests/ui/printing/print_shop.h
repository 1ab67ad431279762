#pragma once

#include "tests/support/jobs.h"
#include "tests/support/shelf_plan.h"
#include "ui/document/document.h"
#include "ui/printing/output_actions.h"

#include <QDialog>
#include <QProcess>
#include <QPushButton>
#include <QTemporaryDir>

namespace kerfplan::test {

/// A small sheet job with its output actions, and a folder for what they write.
struct PrintShop {
    explicit PrintShop(Count pieces = 5) { document.reset({.job = makeJob(mm(1000, 500), {{mm(400, 200), pieces}})}); }

    void solve() { document.addSolution({.job = document.snapshot(), .plan = shelfPlan(document.job())}, {}); }

    QTemporaryDir folder;
    QString pdf = folder.filePath("out.pdf");
    Document document;
    QWidget window;
    OutputActions* output = new OutputActions(document, &window);
};

/// As XML, with a tag for each page and word.
inline QString textOfPdf(const QString& path)
{
    QProcess reader;
    reader.start("pdftotext", {"-bbox", path, "-"});
    reader.waitForFinished(-1);
    return reader.readAllStandardOutput();
}

inline QPushButton* buttonOf(const QDialog& dialog, const QString& text)
{
    const auto buttons = dialog.findChildren<QPushButton*>();
    return *std::ranges::find(buttons, text, &QPushButton::text);
}

} // namespace kerfplan::test
