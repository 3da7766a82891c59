#pragma once

class QPushButton;
class QWidget;

// The hospital's prices, Study::money. No price is ever filled in for the user.
namespace opday
{

class Document;

/// Asks for the currency, the prices and the days a year. OK is one undo step, and so is removing the prices.
void editMoney(Document& document, QWidget* parent);

/// Opens that dialog. It reads "Enter prices…" or "Prices…", keeps its width, and has the prices as its tooltip.
QPushButton* makeMoneyButton(Document& document);

/// For a form: the prices in a sentence, above that button.
QWidget* makeMoneyEditor(Document& document);

} // namespace opday
