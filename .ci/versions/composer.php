<?php
// Orders pairs of versions as Composer does.
require "/usr/share/php/Composer/Semver/autoload.php";

$parser = new Composer\Semver\VersionParser();
while ($line = fgets(STDIN)) {
    try {
        [$left, $right] = array_map($parser->normalize(...), explode(" ", trim($line)));
        echo Composer\Semver\Comparator::greaterThan($left, $right) - Composer\Semver\Comparator::lessThan($left, $right), "\n";
    } catch (UnexpectedValueException) {
        echo "x\n";
    }
}
