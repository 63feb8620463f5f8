# Publishes the site to GitHub Pages each day. Save it as .github/workflows/pages.yml in your copy of Taqwim.
name: Publish the calendar

on:
  schedule:
    - cron: "17 4 * * *"
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: write
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-go@v7
        with:
          go-version-file: go.mod
      - name: Install
        run: go install ./cmd/publish

      # The old feeds hold each event's stamp and sequence. A cache would expire, so they live on a branch.
      - name: Fetch the last output
        run: |
          published=$(git ls-remote --heads origin published)
          if [ -n "$published" ]; then
            git fetch --depth=1 origin published
            git worktree add --detach public FETCH_HEAD
          else
            git worktree add --detach public
            git -C public switch --orphan published
          fi
      - name: Build
        run: publish --config config.yaml --output public
      - name: Keep the output
        run: |
          cd public
          echo '* -text' >.gitattributes
          git add --all -- . ':!.taqwim.lock' ':!.taqwim-withdrawn'
          if ! git diff --cached --quiet; then
            git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' commit --quiet -m Publish
            git push origin HEAD:refs/heads/published
          fi
      - name: Leave out the hidden files
        run: mkdir _site && cp -R public/* _site

      - uses: actions/upload-pages-artifact@v5
      - id: deploy
        uses: actions/deploy-pages@v5
