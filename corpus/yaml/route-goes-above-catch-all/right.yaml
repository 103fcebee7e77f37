home:
  path: /
  controller: Home
post_list:
  path: /posts/list
  controller: PostList
