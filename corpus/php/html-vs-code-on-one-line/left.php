<ul>
<?php foreach ($rows as $row): ?>
  <li class="line"><?= $row->name ?></li>
<?php endforeach ?>
</ul>
