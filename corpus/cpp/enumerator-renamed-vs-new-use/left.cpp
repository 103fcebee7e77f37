enum class Unit { item, gram };

Unit usual() { return Unit::item; }

int zero() { return 0; }
