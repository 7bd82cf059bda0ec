export * from '@paretian/report/charts';
