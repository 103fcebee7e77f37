enum class Unit { item, gram };

Unit usual() { return Unit::item; }

int zero() { return 0; }

<<<<<<< left -- pleach: `piece` is now `item`
=======
bool counted(Unit unit) { return unit == Unit::piece; }
>>>>>>> right
