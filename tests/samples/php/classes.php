#!/usr/bin/env php
<?php

declare(strict_types=1);

namespace Shop\Orders;

use Shop\Money as Amount, Shop\Tax;
use Shop\Parts\{Cart, Line as Row, function total, const RATE,};
use function strlen;

const LIMIT = 1_000, MASK = 0o17 | 0b11 | 0xFF;

interface Priced extends \Countable, \Stringable
{
    public int $price { get; }

    public function add(Priced&\Countable $other, int|float ...$extras): static;
}

enum Status: string implements \JsonSerializable
{
    case Open = 'open';
    #[\Deprecated(message: 'no more')]
    case Closed = 'closed';

    final public const string LIST = 'a';

    public function jsonSerialize(): mixed
    {
        return match ($this) {
            self::Open, self::Closed => $this->value,
            default => throw new \LogicException(),
        };
    }
}

/**
 * An order.
 */
#[Entity, Table('orders')]
abstract class Order extends namespace\Record
{
    use Stamps, Logs {
        Stamps::touch insteadof Logs;
        Logs::touch as protected log;
    }

    var $old = array(1, 'two' => 2);
    protected static ?array $cache = null, $spare = [];
    public private(set) (\Countable&\Traversable)|null $rows = null;
    public string $name = 'none' {
        get => ucfirst($this->name);
        set(string $value) {
            $this->name = trim($value);
        }
    }

    public function __construct(public readonly int $id, private Clock $clock = new Clock(),) {}

    abstract protected function &list(array &$into = [], $class = self::class): ?array;

    public static function all(): \Generator
    {
        static $calls = 0;
        yield 1 => new class(1) extends Order implements \Countable {};
        yield from static::$cache ?? parent::all(limit: LIMIT);
    }
}

namespace Shop\Other;

function run(mixed $input): never
{
    global $log;
    [$a, [, $b], $c] = list($d, $e) = $input;
    $size = $input |> trim(...) |> (static fn (string $s): int => strlen($s));
    $copy = clone($input, ['id' => (int) -$size ** 2]);
    $call = function () use (&$a, $b): void { $a .= "{$b["x"]} $b[0] }"; };
    (void) new Order(1)->rows?->{'co' . 'unt'}(...$$log)::NAME;
    try {
        @include_once __DIR__ . '/a.php' or die(`ls`);
    } catch (\TypeError | \ValueError) {
        goto done;
    } finally {
        $a ??= $b <=> $c ?: !$d instanceof $e;
    }
    do $size--; while ($size > .5e1);
    done:
    exit;
}
