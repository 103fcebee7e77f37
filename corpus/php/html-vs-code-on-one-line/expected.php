<ul>
<?php foreach ($rows as $row): ?>
  <li class="line"><?= $row->title ?></li>
<?php endforeach ?>
</ul>
