<!DOCTYPE html>
<title><?= $title, '!' ?></title>
<?php // It's the list. ?>
<?php if ($rows): ?>
  <ul>
  <?php foreach ($rows as $id => ['name' => $name]): ?>
    <li data-x="{"><?php echo htmlspecialchars($name) ?></li>
  <?php endforeach; ?>
  </ul>
<?php elseif ($pending): ?>
  <p>Don't go.</p>
<?php else: ?>
  <?php if ($a) echo 1; else if ($b) echo 2; ?>
<?php endif ?>
<?php
function footer($year) { ?>
  <footer>It's } <?= $year ?></footer>
<?php }

switch ($mode):
    case 1:
    case PHP_INT_MAX - 1:
        break;
    default:
        print(<<<"HTML"
            <b>{$user->name}</b> isn't "here"
            HTML . <<<'RAW'
$raw }
RAW);
endswitch;

for ($i = 0, $j = 1; $i < 3; ++$i): continue; endfor;
while (false): endwhile;
?>
<p>The end.</p>
