enum class Unit { piece, gram };

Unit usual() { return Unit::piece; }

int zero() { return 0; }
