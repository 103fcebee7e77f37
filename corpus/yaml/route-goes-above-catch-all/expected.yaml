home:
  path: /
  controller: Home
post_list:
  path: /posts/list
  controller: PostList
post:
  path: /posts/{slug}
  controller: Post
